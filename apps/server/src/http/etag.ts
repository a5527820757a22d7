import { UseInterceptors, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { tap } from 'rxjs';

const tagging: NestInterceptor = {
  intercept: (context: ExecutionContext, next: CallHandler<{ revision: number }>) =>
    next
      .handle()
      .pipe(
        tap(({ revision }) => void context.switchToHttp().getResponse<FastifyReply>().header('etag', `"${revision}"`)),
      ),
};

/** Sends the revision that last changed an item as its ETag, for a later `If-Match`. */
export const Tagged = () => UseInterceptors(tagging);
