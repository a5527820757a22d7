import { address } from '../ui/Link';

export const scriptAddress = (variety: string) => address('/odl', { variety });

export const searchAddress = (variety: string, criteria?: string) => address('/odl/search', { variety, criteria });
