'use strict';

const embedded = id => JSON.parse(document.getElementById(id).textContent);
const data = embedded('data');
const rulePages = new Map(Object.entries(embedded('rules')));

const LEVELS = ['error', 'warning', 'note'];
const VERDICTS = ['flawed', 'undecided', 'safe'];
const QUESTIONS = ['exposure', 'cleanup', 'containment'];

/** Strings among the children become text nodes, so scanned code is never read as markup. */
function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) node.setAttribute(name, value);
  }
  for (const child of children.flat()) {
    if (child) node.append(child);
  }
  return node;
}

const distinct = values => [...new Set(values)].sort();
const labelled = (name, text) => text && element('p', {}, element('b', {}, name + ': '), text);

/** Builds the contents only when they are first shown. */
function disclosure(kind, heading, contents) {
  const summary = element('summary', {}, heading);
  const details = element('details', {class: kind}, summary);
  details.addEventListener('toggle', () => details.append(contents()), {once: true});
  return details;
}

function piece({text, style, mark}) {
  const styled = style ? element('span', {class: style}, text) : text;
  return mark ? element('mark', {class: mark}, styled) : styled;
}

function listings(all, numbered) {
  let step = 0;
  const label = ({text, mark}) =>
    element('div', {class: 'label ' + mark}, (numbered ? `${++step}. ` : '') + text);
  return all.map(({file, lines}) => element('figure', {class: 'listing'},
    element('figcaption', {}, file),
    lines.flatMap((line, i) => [
      i > 0 && line.number > lines[i - 1].number + 1 && element('div', {class: 'line', 'data-number': '...'}),
      element('div', {class: 'line', 'data-number': line.number}, line.pieces.map(piece)),
      ...line.labels.map(label),
    ])));
}

function explanation(rule) {
  return rulePages.has(rule) && disclosure('rule', 'About ' + rule, () => {
    const article = element('article', {});
    // The rule's own page, rendered from Markdown with its raw HTML escaped.
    article.innerHTML = rulePages.get(rule);
    return article;
  });
}

function totals(corner, rows, columns, count) {
  const cell = (row, column) => {
    const number = count(row, column);
    return element('td', {class: number ? column : 'zero'}, String(number));
  };
  return element('table', {class: 'totals'},
    element('thead', {}, element('tr', {}, [corner, ...columns].map(name => element('th', {scope: 'col'}, name)))),
    element('tbody', {}, rows.map(row =>
      element('tr', {}, element('th', {scope: 'row'}, row), columns.map(column => cell(row, column))))));
}

const findingsView = findings => ({
  id: 'findings',
  name: 'Findings',
  items: findings,
  totals: totals('rule', distinct(findings.map(f => f.rule)), LEVELS,
    (rule, level) => findings.filter(f => f.rule === rule && f.level === level).length),
  facets: {Level: f => [f.level], Rule: f => [f.rule]},
  words: f => [f.place, f.rule, f.message, ...[...f.trace, ...f.related].map(listing => listing.file)],
  heading: f => [
    element('b', {class: f.level}, f.level),
    element('b', {}, f.rule),
    element('span', {class: 'place'}, f.place),
    element('div', {}, f.message),
  ],
  body: f => [
    ...listings(f.trace, true),
    f.related.length > 0 && element('p', {}, element('b', {}, 'Other effects of the same cause')),
    ...listings(f.related, false),
    labelled('Fix', f.advice),
    labelled('Fixable', f.fixable),
    f.pedantic && labelled('Note', 'low confidence; shown because of --pedantic'),
    explanation(f.rule),
  ],
});

const answerRow = answer => element('tr', {},
  element('th', {scope: 'row'}, answer.question),
  element('td', {class: answer.verdict}, answer.verdict),
  element('td', {},
    answer.message,
    answer.place && element('div', {class: 'place'}, answer.place),
    labelled('To settle it', answer.remedy)));

const pathsView = paths => ({
  id: 'paths',
  name: 'Temp paths',
  items: paths,
  totals: totals('question', QUESTIONS, VERDICTS, (question, verdict) =>
    paths.filter(p => p.answers.some(a => a.question === question && a.verdict === verdict)).length),
  facets: {
    // A path is safe only if all three answers are, but may be both flawed and undecided.
    Verdict: p => [p.verdict, ...p.answers.map(a => a.verdict).filter(verdict => verdict !== 'safe')],
    Because: p => p.answers.map(a => a.because),
    Kind: p => [p.kind],
  },
  words: p => [p.place, p.member, ...p.answers.flatMap(a => [a.because, a.message])],
  heading: p => [
    element('b', {class: p.verdict}, p.verdict),
    element('b', {}, `${p.kind} in ${p.member}`),
    element('span', {class: 'place'}, p.place),
    element('div', {}, p.answers.flatMap((a, i) =>
      [(i ? ', ' : '') + a.question + ': ', element('span', {class: a.verdict}, a.because)])),
  ],
  body: p => [
    element('table', {class: 'answers'}, element('tbody', {}, p.answers.map(answerRow))),
    ...listings(p.evidence, false),
    ...distinct(p.answers.filter(a => a.verdict === 'flawed').map(a => a.because)).map(explanation),
  ],
});

function section(view) {
  if (!view.items.length) {
    return element('section', {id: view.id, 'aria-label': view.name}, element('p', {}, 'Nothing to list.'));
  }
  const rows = view.items.map(item => ({
    item,
    words: view.words(item).join(' ').toLowerCase(),
    node: disclosure('item', view.heading(item), () => element('div', {class: 'body'}, view.body(item))),
  }));
  const search = element('input', {type: 'search', 'aria-keyshortcuts': '/', placeholder: 'file or words'});
  const facets = Object.entries(view.facets).map(([name, valuesOf]) => ({
    name,
    valuesOf,
    select: element('select', {name}, element('option', {value: ''}, 'all'),
      distinct(view.items.flatMap(valuesOf)).map(value => element('option', {value}, value))),
  }));
  const status = element('span', {role: 'status'});

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/);
    const chosen = facets.map(facet => [facet.valuesOf, facet.select.value]).filter(([, value]) => value);
    let shown = 0;
    for (const row of rows) {
      const fits = words.every(word => row.words.includes(word))
        && chosen.every(([valuesOf, value]) => valuesOf(row.item).includes(value));
      row.node.hidden = !fits;
      if (fits) shown++;
    }
    status.textContent = `${shown} of ${rows.length} shown`;
  }

  const filters = element('div', {class: 'filters', role: 'search'},
    element('label', {}, 'Search', search),
    facets.map(({name, select}) => element('label', {}, name, select)),
    status);
  filters.addEventListener('input', filter);
  filter();
  return element('section', {id: view.id, 'aria-label': view.name}, view.totals, filters, rows.map(row => row.node));
}

function showViews(views) {
  const nav = document.getElementById('views');
  const buttons = views.map(view => element('button', {type: 'button'}, `${view.name} (${view.items.length})`));
  const sections = [];
  function choose(chosen) {
    sections[chosen] ??= nav.parentNode.appendChild(section(views[chosen]));
    sections.forEach((node, i) => node.hidden = i !== chosen);
    buttons.forEach((button, i) => button.setAttribute('aria-pressed', i === chosen));
  }
  buttons.forEach((button, i) => button.addEventListener('click', () => choose(i)));
  nav.append(...buttons);
  nav.hidden = views.length === 1;
  choose(0);
}

function showWarnings(warnings) {
  const box = document.getElementById('warnings');
  box.hidden = !warnings.length;
  box.querySelector('summary').textContent = `Skipped code and other warnings (${warnings.length})`;
  for (const warning of warnings) box.querySelector('ul').append(element('li', {}, warning));
}

document.addEventListener('keydown', event => {
  const search = document.querySelector('section:not([hidden]) input');
  if (event.key === '/' && !event.ctrlKey && !event.metaKey && search && event.target !== search) {
    event.preventDefault();
    search.focus();
  }
});

document.getElementById('version').textContent = data.version;
document.getElementById('summary').textContent = data.summary.join(' ');
showWarnings(data.warnings);
showViews([...(data.findings ? [findingsView(data.findings)] : []), pathsView(data.paths)]);
