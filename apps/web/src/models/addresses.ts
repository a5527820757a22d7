import { address } from '../ui/Link';

export const grammarAddress = (variety: string, type?: string) => address('/models', { variety, type });

/** With no code, the form for a new type. */
export const typeAddress = (variety: string, code?: string) => address('/models/type', { variety, code });

/** With no number, the form for a new model. */
export const modelAddress = (variety: string, type: string, number?: string) =>
  address('/models/model', { variety, type, number });

export const pictureAddress = ({ approver, sha256 }: { approver: string; sha256: string }) =>
  `/pictures/${encodeURIComponent(approver)}/${sha256}`;

export const approverAddress = (label: string) => `/approvers/${encodeURIComponent(label)}`;
