import { Badge, Stack, Text, UnstyledButton } from '@mantine/core';
import { useRef, useState } from 'react';
import { counted, isError, type Problem } from '#core';
import { moveCaret } from './caret';
import classes from './source.module.css';

interface EditorProps {
  source: string;
  problems: Problem[];
  /** Without it, the script can only be read. */
  onChange?: (source: string) => void;
}

/** A script with its line numbers, and under it what is wrong with it. */
export function SourceEditor({ source, problems, onChange }: EditorProps) {
  const field = useRef<HTMLTextAreaElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const numbers = source.split('\n').map((_, index) => index + 1);
  const errors = problems.filter(isError).length;

  function show(problem: Problem) {
    const area = field.current;
    if (!area) return;
    moveCaret(area, problem);
    area.scrollTop = (problem.line ?? 1) * parseFloat(getComputedStyle(area).lineHeight) - area.clientHeight / 2;
  }

  return (
    <Stack gap="xs">
      <div className={classes.editor}>
        <div className={classes.gutter} aria-hidden>
          <div style={{ top: -scrolled }}>
            {numbers.join('\n')}
            {problems.map(
              ({ line, severity }, index) =>
                line !== null && <span key={index} data-severity={severity} style={{ top: `${line - 1}lh` }} />,
            )}
          </div>
        </div>
        <textarea
          ref={field}
          aria-label="Script"
          aria-invalid={errors > 0}
          rows={Math.min(Math.max(numbers.length, 10), 22)}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          readOnly={!onChange}
          value={source}
          onChange={({ target }) => onChange?.(target.value)}
          onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop)}
        />
      </div>
      {onChange && source.trim() !== '' && (
        <Text role="status" size="sm" c={errors > 0 ? 'red' : 'dimmed'}>
          {problems.length === 0
            ? 'No errors or warnings.'
            : `${counted(errors, 'error')} and ${counted(problems.length - errors, 'warning')}.`}
        </Text>
      )}
      {problems.length > 0 && (
        <ul className={classes.diagnostics} aria-label="Diagnostics">
          {problems.map((problem, index) => (
            <li key={index}>
              <UnstyledButton fz="sm" onClick={() => show(problem)}>
                <Badge component="span" color={isError(problem) ? 'red' : 'yellow'} size="sm" mr={6}>
                  {problem.severity}
                  {problem.line !== null && `, line ${problem.line}, column ${problem.column ?? 1}`}
                </Badge>
                {problem.message}
              </UnstyledButton>
            </li>
          ))}
        </ul>
      )}
    </Stack>
  );
}
