export * from './cells.js';
export * from './dates.js';
export * from './lines.js';
export * from './pack-profile.js';
export * from './profile-files.js';
export * from './rows.js';
