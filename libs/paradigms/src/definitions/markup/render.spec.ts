import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { renderMarkup } from './render.js';

const ABBREVIATIONS = new Map([['s. f.', 'substantiv "feminin"']]);
const render = (markup) => renderMarkup(markup, ABBREVIATIONS);
const out = (href, text) => `<a class="ref" href="${href}" rel="nofollow noreferrer">${text}</a>`;

it.each([
  ['a < b & c > d', 'a &lt; b &amp; c &gt; d'],
  ['ca▶ @ascuns◀l', 'cal'],
  ['"a" și "b"', '„a” și „b”'],
  ['{-a b-}{+c d+}', '<del>a␣b</del><ins>c␣d</ins>'],
  ['##s. f.##', 's. f.'],
  ['{#v.#}', '<span class="ambigAbbrev">v.</span>'],
  ['#S. f.#', '<abbr class="abbrev" title="substantiv &quot;feminin&quot;">S. f.</abbr>'],
  ['{~a~} ~~b~~', '<span class="small-caps">a</span> <span class="small-caps-l">b</span>'],
  ['%a% @b@ $c$ @d@', '<span class="spaced">a</span> <b>b</b> <i>c</i> <b>d</b>'],
  ['a^12 b_2 Ca^{2+} x_{-1} ^a', 'a<sup>1</sup>2 b<sub>2</sub> Ca<sup>2+</sup> x<sub>-1</sub> ^a'],
  ['a\n\nb\nc', 'a<br>b\nc'],
  ['5% ||@a@||https://example.org/a_1%20?b&c#d||', `5% ${out('https://example.org/a_1%20?b&amp;c#d', '<b>a</b>')}`],
  [
    '|cărți|carte de/vizită|',
    '<a class="ref" href="/definitie/carte%20de%2Fvizit%C4%83" data-word="carte de/vizită">cărți</a>',
  ],
  ['{fr:été}', out('https://www.cnrtl.fr/definition/%C3%A9t%C3%A9', 'été')],
  ['{fr-a:A9:mot}', out('https://www.dictionnaire-academie.fr/article/A9', 'mot')],
  ['{en-c:dog}', out('https://dictionary.cambridge.org/dictionary/english/dog', 'dog')],
  ['{en-w:dog}', out('https://www.merriam-webster.com/dictionary/dog', 'dog')],
  ['un cal[[7]]', 'un <span class="treeMention" data-id="7">cal</span>'],
  ['cal-de-mare[7]', '<span class="mention" data-id="7">cal-de-mare</span>'],
  ['cal[7*]', '<span class="mention" data-id="7">cal (<span class="sense-number">7</span>)</span>'],
  ['cal[7**]', '<span class="mention" data-id="7"><span class="sense-number">7</span></span>'],
  ['a __b__', '<span class="deemph">a <span class="emph">b</span></span>'],
  ["a - b ** c * o\\'clock a-b", 'a – b ♦ c ◊ o’clock a-b'],
  ["''aerop'ort'", '<span class="secondary-accent">a</span>erop<span class="tonic-accent">o</span>rt\''],
  ['\\@a\\@ @b\\@c@ #s. f.\\# \\▶d◀ C:\\temp \\\\', '@a@ <b>b@c</b> #s. f.# ▶d◀ C:\\temp \\'],
  ['$5 (50%) {-a | b ▶c', '$5 (50%) {-a | b ▶c'],
  ['@a $b@ "c$"', '<b>a <i>b</i></b><i> „c</i>”'],
  ['||{en-w:dog}||http://example.org||', out('http://example.org/', 'dog')],
])('renders %j', (markup, html) => {
  expect(render(markup)).toEqual({ html, footnotes: [], problems: [] });
});

it('numbers footnotes, and gives them apart', () => {
  expect(render('a{{$sau$ 1/2/17}} b{{și/sau}}')).toMatchObject({
    html: 'a<sup class="footnote">[1]</sup> b<sup class="footnote">[2]</sup>',
    footnotes: [
      { number: 1, html: '<i>sau</i> 1/2', author: '17' },
      { number: 2, html: 'și/sau', author: null },
    ],
  });
});

it('reports an unknown abbreviation once', () => {
  expect(render('#vb.##vb.#')).toMatchObject({
    html: '<abbr class="abbrev">vb.</abbr>'.repeat(2),
    problems: [{ code: 'unknown-abbreviation' }],
  });
});

it.each(['javascript:alert(1)', ' JaVa\tScript:x', 'data:text/html,x', '//example.org', ''])(
  'does not link to %j',
  (target) => {
    expect(render(`||a||${target}||`)).toMatchObject({ html: 'a', problems: [{ code: 'unsafe-link' }] });
  },
);

const MARKERS = [
  ...String.raw`{{ }} /7}} {- -} {+ +} ## {# #} # {~ ~} ~~ % @ $ ^ ^{ _ _{ __ } || | {fr: {fr-a: {en-c: : ▶ ◀`.split(
    ' ',
  ),
  ...`" ' '' \\ [7] [7*] [[7]] - * a 1 & < > <script> </b> &lt; http://example.org/ javascript:`.split(' '),
  ...[' ', '\n\n', '" onclick="x', '<img src=x onerror=x>', '||a||http://example.org/', '#s. f.#'],
];

it('never lets a text make a tag or an attribute of its own, and always nests well', () => {
  const markup = fc.array(fc.constantFrom(...MARKERS), { maxLength: 40, size: 'max' });
  const property = fc.property(markup, (parts) => {
    const { html, footnotes } = render(parts.join(''));
    for (const each of [html, ...footnotes.map((note) => note.html)]) {
      const parser = new SaxesParser();
      const open = [];
      parser.on('closetag', () => open.pop());
      parser.on('opentag', ({ name, attributes: { href = '/definitie/', ...others } }) => {
        const written = [name, ...Object.keys(others)].join(' ');
        const known = /^(p|a|abbr|b|br|del|i|ins|span|sub|sup)( class| title| rel| data-id| data-word)*$/;
        if (!known.test(written) || !/^(https?:\/\/|\/definitie\/)/.test(href)) throw new Error(`${written} ${href}`);
        if (name === 'a' && open.includes('a')) throw new Error('a link within a link');
        open.push(name);
      });
      parser.write(`<p>${each.replaceAll('<br>', '<br/>')}</p>`).close();
    }
  });
  expect(() => fc.assert(property, { seed: 7, numRuns: 3000 })).not.toThrow();
});

it.each(['{{', '{-', '^{', '{fr-a::', '▶', '[1'])('leaves a long run of %s as it is', (opener) => {
  const markup = opener.repeat(30_000);
  expect(render(markup).html).toBe(markup);
});

it('links to a word that is not well-formed Unicode', () => {
  expect(render('|a|\uD800|').html).toContain('href="/definitie/%EF%BF%BD"');
});
