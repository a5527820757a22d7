import { Controller } from '@nestjs/common';
import { API } from '../../http/openapi.js';
import { BusController } from '../bus-controller.js';

@Controller(API)
export class LearningController extends BusController {}
