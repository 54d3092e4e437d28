import 'modal-machine/styles.css';
import { mountStage } from './shell-stage';

mountStage();
