import 'modal-machine/styles.css';
import { mountStage } from '../../dom/stage/shell-stage';

window.problems = [];
addEventListener('error', ({ message }) => problems.push(message));
for (const level of ['error', 'warn']) console[level] = (message) => problems.push(`${message}`);
mountStage();
