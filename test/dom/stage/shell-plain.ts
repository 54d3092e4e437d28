import { mountStage } from './shell-stage';

mountStage();
