import type { ComponentType } from 'react';
import type { RouteObject } from 'react-router';

const PAGES: Record<string, () => Promise<ComponentType>> = {
  models: async () => (await import('./GrammarPage')).GrammarPage,
  'models/type/edit': async () => (await import('./GrammarFormPages')).TypeFormPage,
  'models/model': async () => (await import('./ModelPage')).ModelPage,
  'models/model/edit': async () => (await import('./GrammarFormPages')).ModelFormPage,
  'lexemes/new': async () => (await import('./LexemeFormPages')).NewLexemePage,
  'lexemes/:id': async () => (await import('./LexemePage')).LexemePage,
  'lexemes/:id/edit': async () => (await import('./LexemeFormPages')).EditLexemePage,
  'pictures/new': async () => (await import('./PicturePages')).NewPicturePage,
  'pictures/:label/:hash': async () => (await import('./PicturePages')).PicturePage,
  'pictures/:label/:hash/edit': async () => (await import('./PicturePages')).EditPicturePage,
};

export const modelsRoutes: RouteObject[] = Object.entries(PAGES).map(([path, Component]) => ({
  path,
  lazy: { Component },
}));
