import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { API } from '../../http/openapi.js';
import { BusController } from '../bus-controller.js';

@ApiTags('Texts')
@Controller(API)
export class TaggingController extends BusController {}
