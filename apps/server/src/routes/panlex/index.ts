import { PanlexController } from './controller.js';

export const panlexControllers = [PanlexController];
