import { Badge } from '@mantine/core';
import type { Schemas } from '../../api/client';

export function Standing({ user: { approved, superuser } }: { user: Schemas['User'] }) {
  const [name, color] = !approved
    ? ['not approved', 'orange']
    : superuser
      ? ['superuser', 'blue']
      : ['approved', 'green'];
  return (
    <Badge color={color} miw="max-content">
      {name}
    </Badge>
  );
}
