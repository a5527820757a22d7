import { Text, VisuallyHidden } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { arrange, type Named } from './arrange';
import classes from './paradigm.module.css';
import { Stressed } from './Stressed';

export interface Cell extends Named {
  overridden?: boolean;
  forms: { accented: string; recommended: boolean }[];
}

function Forms({ variety, cell }: { variety: string; cell: Cell }) {
  if (cell.forms.length === 0) {
    return (
      <>
        <span aria-hidden>—</span>
        <VisuallyHidden>no form</VisuallyHidden>
      </>
    );
  }
  return (
    <>
      {cell.forms.map(({ accented, recommended }, index) => (
        <Fragment key={index}>
          {index > 0 && ' / '}
          <span className={recommended ? undefined : classes.unrecommended}>
            {!recommended && <span aria-hidden>*</span>}
            <Stressed variety={variety} form={accented} />
            {!recommended && <VisuallyHidden> (not recommended)</VisuallyHidden>}
          </span>
        </Fragment>
      ))}
      {cell.overridden && <sup title="Given outright">°</sup>}
    </>
  );
}

function legendOf(cells: Cell[]): string {
  const forms = cells.flatMap((cell) => cell.forms);
  const notes = [
    forms.some(({ accented }) => /(?<!\\)'/.test(accented)) && 'Stress is underlined',
    cells.some((cell) => cell.forms.length > 1) && '/ parts variants',
    forms.some(({ recommended }) => !recommended) && '* not recommended',
    cells.some((cell) => cell.overridden && cell.forms.length > 0) && '° given outright, not by the model',
  ];
  return notes.filter(Boolean).join(' · ');
}

export function ParadigmTable({ variety, caption, cells }: { variety: string; caption: ReactNode; cells: Cell[] }) {
  const { columns, rows } = arrange(cells);
  return (
    <div className={classes.scroller} tabIndex={0}>
      <table className={classes.table}>
        <caption>{caption}</caption>
        <thead>
          <tr>
            <th scope="col">Inflection</th>
            {(columns.length > 0 ? columns : ['Form']).map((column) => (
              <th key={column} scope="col">
                <bdi>{column}</bdi>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              <th scope="row">
                <bdi>{row.heading}</bdi>
              </th>
              {row.cells.map((cell, column) => (
                <td key={column} colSpan={row.cells.length < columns.length ? columns.length : undefined}>
                  {cell && <Forms variety={variety} cell={cell} />}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Text size="xs" c="dimmed" mt={4}>
        {legendOf(cells)}
      </Text>
    </div>
  );
}
