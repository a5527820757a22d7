import { Select, type SelectProps } from '@mantine/core';
import { useUsers } from '../api/registry';

export function UserPicker(props: Omit<SelectProps, 'data'>) {
  const { data = [] } = useUsers();
  return (
    <Select
      searchable
      limit={50}
      nothingFoundMessage="None by that name"
      clearButtonProps={{ 'aria-label': 'Clear' }}
      data={data.map(({ alias }) => alias)}
      {...props}
    />
  );
}
