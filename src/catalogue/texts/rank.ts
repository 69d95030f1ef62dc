export * from '../names/rank.js';
