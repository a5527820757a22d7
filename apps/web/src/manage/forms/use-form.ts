import { useQueryClient } from '@tanstack/react-query';
import { useState, type ChangeEvent } from 'react';
import { ApiError, type Answer } from '../../api/client';
import { useWrite } from '../../api/hooks';

interface FormOptions<Values, Data> {
  initial: Values;
  /** `edits` holds only the fields that the user has touched. */
  send: (values: Values, edits: Partial<Values>) => Answer<Data>;
  onDone: (data: Data, values: Values) => void;
  /** The field to blame for a refusal that names none, by its code. */
  blames?: Record<string, keyof Values & string>;
}

export type FormState<Values extends object> = ReturnType<typeof useForm<Values, unknown>>;

type Typing = ChangeEvent<HTMLInputElement | HTMLTextAreaElement>;

/** The user's edits, laid over the version of a record that they began from, and the server's verdict on them. */
export function useForm<Values extends object, Data>({
  initial,
  send,
  onDone,
  blames = {},
}: FormOptions<Values, Data>) {
  type Name = keyof Values & string;
  const queries = useQueryClient();
  const [begunFrom, setBegunFrom] = useState<Values>();
  const [edits, setEdits] = useState<Partial<Values>>({});
  const values: Values = { ...(begunFrom ?? initial), ...edits };
  const write = useWrite(
    (sent: Values) => send(sent, edits),
    (data, sent) => {
      setBegunFrom(undefined);
      setEdits({});
      onDone(data, sent);
    },
  );
  const complaints = complaintsOf(write.error, blames);

  function set(name: Name, value: unknown) {
    setBegunFrom(begunFrom ?? initial);
    setEdits((earlier) => ({ ...earlier, [name]: value }));
  }

  function field<Change>(name: Name, read: (change: Change) => unknown) {
    const error = complaints.find((complaint) => complaint.field === name)?.message;
    return { error, onChange: (change: Change) => set(name, read(change)) };
  }

  const shown = (name: Name) => (values[name] ?? '') as string;

  return {
    values,
    error: write.error,
    isPending: write.isPending,
    isBesideFields: complaints.length > 0 && complaints.every((complaint) => complaint.field in values),
    submit: () => write.mutate(values),
    /** Lays the same edits over the newest version. */
    async catchUp() {
      await queries.invalidateQueries();
      setBegunFrom(undefined);
      write.reset();
    },
    text: (name: Name) => ({ dir: 'auto', value: shown(name), ...field(name, ({ target }: Typing) => target.value) }),
    optionalText: (name: Name) => ({
      dir: 'auto',
      value: shown(name),
      ...field(name, ({ target }: Typing) => target.value || null),
    }),
    number: (name: Name) => ({
      type: 'number',
      value: shown(name),
      ...field(name, ({ target }: Typing) => (target.value === '' ? null : Number(target.value))),
    }),
    flag: (name: Name) => ({
      checked: values[name] === true,
      ...field(name, ({ target }: ChangeEvent<HTMLInputElement>) => target.checked),
    }),
    choice: <Chosen extends Name>(name: Chosen) => ({ value: values[name], ...field(name, (value: unknown) => value) }),
  };
}

function complaintsOf(error: unknown, blames: Partial<Record<string, string>>): { field: string; message: string }[] {
  if (!(error instanceof ApiError)) return [];
  const { code, detail, problems } = error.details;
  const blamed = blames[code];
  if (blamed) return [{ field: blamed, message: detail }];
  return problems.map(({ path = '', message }) => ({
    field: path.replace(/\..*/, ''),
    message: message.replace(`${path}: must`, 'This must').replace(`${path}: `, ''),
  }));
}

export const ifMatch = ({ revision }: { revision: number }) => ({ 'If-Match': `"${revision}"` });
