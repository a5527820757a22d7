export type { Job } from './jobs/job.js';
export type { ProblemDetails } from './http/problem-details.js';
export * from './project.js';
export * from './serve.js';
export * from './start.js';
