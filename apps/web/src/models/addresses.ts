import { address } from '../ui/Link';

export const grammarAddress = (variety: string, type?: string) => address('/models', { variety, type });

export const modelAddress = (variety: string, type: string, number: string) =>
  address('/models/model', { variety, type, number });

/** With no code, for a new type. */
export const typeFormAddress = (variety: string, code?: string) => address('/models/type/edit', { variety, code });

/** With no number, for a new model. */
export const modelFormAddress = (variety: string, type: string, number?: string) =>
  address('/models/model/edit', { variety, type, number });

export const pictureAddress = ({ approver, sha256 }: { approver: string; sha256: string }) =>
  `/pictures/${encodeURIComponent(approver)}/${sha256}`;

export const approverAddress = (label: string) => `/approvers/${encodeURIComponent(label)}`;
