/**
 * The tables of "PanLex 2.8: The Database Design" that a dictionary fills, and the three that they refer to. Its
 * triggers are left out: the baseline is handed degraded text, and keeps no derived tables.
 */
export const PANLEX_SCHEMA = `
  create table ap (
    ap integer primary key,
    dt date not null default current_date,
    tt text not null unique,
    uq smallint
  );

  create table lv (
    lv integer primary key,
    lc character(3) not null,
    vc smallint not null,
    sy boolean not null default true,
    am boolean not null default true,
    tt text not null,
    unique (lc, vc)
  );

  create table wcex (
    ex integer primary key,
    tt text not null unique
  );

  create table ex (
    ex integer primary key,
    lv integer not null references lv,
    tt text not null,
    td text not null,
    unique (lv, tt)
  );
  create index on ex (lv);
  create index on ex (td);
  create index on ex (tt);

  create table mn (
    mn integer primary key,
    ap integer not null references ap
  );
  create index on mn (ap);

  create table mi (
    mn integer primary key references mn,
    tt text not null
  );

  create table df (
    df integer primary key,
    mn integer not null references mn,
    lv integer not null references lv,
    tt text not null,
    unique (mn, lv, tt)
  );

  create table dn (
    dn integer primary key,
    mn integer not null references mn,
    ex integer not null references ex,
    unique (mn, ex)
  );
  create index on dn (ex);
  create index on dn (mn);

  create table wc (
    wc integer primary key,
    dn integer not null references dn,
    ex integer not null references wcex,
    unique (dn, ex)
  );
`;
