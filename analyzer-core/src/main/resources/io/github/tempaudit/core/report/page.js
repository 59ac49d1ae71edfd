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
const counted = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;
const list = texts => element('ul', {}, texts.map(text => element('li', {}, text)));

/** Builds the contents only when they are first shown. */
function disclosure(kind, heading, contents) {
  const details = element('details', {class: kind}, element('summary', {}, heading));
  details.addEventListener('toggle', () => details.children.length === 1 && details.append(contents()));
  return details;
}

/** The browser's own toggle event comes too late for printing or scrolling. */
function openNow(details) {
  details.open = true;
  details.dispatchEvent(new Event('toggle'));
}

function piece({text, style, mark}) {
  const styled = style ? element('span', {class: style}, text) : text;
  return mark ? element('mark', {class: mark}, styled) : styled;
}

/** Without the indentation that all the lines share, which a narrow page has no room for. */
function unindented(lines) {
  const indents = lines.map(line => line.pieces.map(({text}) => text).join('').search(/[^ ]/));
  const shared = new RegExp(`^ {0,${Math.min(...indents.filter(indent => indent >= 0))}}`);
  return lines.map(line =>
    ({...line, pieces: line.pieces.map((one, i) => i ? one : {...one, text: one.text.replace(shared, '')})}));
}

function listings(all, numbered) {
  let step = 0;
  const label = ({text, mark}) =>
    element('div', {class: 'label ' + mark}, (numbered ? `${++step}. ` : '') + text);
  return all.map(({file, lines}) => element('figure', {class: 'listing'},
    element('figcaption', {}, file),
    unindented(lines).flatMap((line, i) => [
      i > 0 && line.number > lines[i - 1].number + 1 && element('div', {class: 'line', 'data-number': '...'}),
      element('div', {class: 'line', 'data-number': line.number}, element('span', {}, line.pieces.map(piece))),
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
  words: f => [f.place, f.message, ...[...f.trace, ...f.related].map(listing => listing.file)],
  heading: f => [
    element('b', {class: f.level}, f.level),
    element('b', {}, f.rule),
    element('span', {class: 'place'}, f.place),
    element('div', {}, f.message),
  ],
  body: f => [
    labelled('Fix', f.advice),
    labelled('Fixable', f.fixable),
    f.pedantic && labelled('Note', 'low confidence; shown because of --pedantic'),
    ...listings(f.trace, true),
    f.related.length > 0 && element('p', {}, element('b', {}, 'Other effects of the same cause')),
    ...listings(f.related, false),
    explanation(f.rule),
  ],
});

function suppressedView(suppressed) {
  const view = findingsView(suppressed.map(({finding, by, reason}) => ({...finding, by, reason})));
  return {
    ...view,
    id: 'suppressed',
    name: 'Suppressed',
    words: f => [...view.words(f), f.by, f.reason],
    heading: f => [...view.heading(f), element('div', {}, element('b', {}, 'Reason: '), f.reason || 'none given')],
    body: f => [labelled('Suppressed at', f.by), ...view.body(f)],
  };
}

const answerRow = answer => element('tr', {},
  element('th', {scope: 'row'}, answer.question),
  element('td', {class: answer.verdict}, answer.verdict),
  element('td', {},
    answer.message,
    answer.place && element('div', {class: 'place'}, answer.place),
    labelled('To settle it', answer.remedy)));

/** A path is safe only if all three answers are, but may be both flawed and undecided. */
const verdictsOf = path => distinct([path.verdict, ...path.answers.map(a => a.verdict).filter(v => v !== 'safe')]);
const placesLost = path => distinct(path.answers.filter(a => a.verdict === 'undecided' && a.place).map(a => a.place));

const pathsView = paths => ({
  id: 'paths',
  name: 'Temp paths',
  items: paths,
  totals: totals('question', QUESTIONS, VERDICTS, (question, verdict) =>
    paths.filter(p => p.answers.some(a => a.question === question && a.verdict === verdict)).length),
  facets: {
    Verdict: verdictsOf,
    Because: p => p.answers.map(a => a.because),
    Kind: p => [p.kind],
  },
  words: p => [p.place, p.member, ...p.answers.flatMap(a => [a.message, a.place])],
  heading: p => [
    ...verdictsOf(p).map(verdict => element('b', {class: verdict}, verdict)),
    element('b', {}, `${p.kind} in ${p.member}`),
    element('span', {class: 'place'}, p.place),
    element('div', {}, p.answers.flatMap((a, i) =>
      [(i ? ', ' : '') + a.question + ': ', element('span', {class: a.verdict}, a.because)])),
    ...placesLost(p).map(place => element('div', {}, 'Lost track at ', element('span', {class: 'lost'}, place))),
  ],
  body: p => [
    element('table', {class: 'answers'}, element('tbody', {}, p.answers.map(answerRow))),
    ...listings(p.evidence, false),
    ...distinct(p.answers.filter(a => a.verdict === 'flawed').map(a => a.because)).map(explanation),
  ],
});

/**
 * The list of one view. Its state is the search, the filters and the item opened last, as the
 * address holds them; `changed` is called when the reader changes any.
 */
function section(view, changed) {
  const node = element('section', {id: view.id, 'aria-label': view.name});
  const rows = view.items.map(item => ({
    item,
    words: [view.words(item), ...Object.values(view.facets).map(valuesOf => valuesOf(item))].flat().join(' ').toLowerCase(),
    node: disclosure('item', view.heading(item), () => element('div', {class: 'body'}, view.body(item),
      element('a', {class: 'link', href: '#' + new URLSearchParams({view: view.id, item: item.id})}, 'Link to this item'))),
  }));
  // Without autocomplete, the browser does not put back choices of its own after Back.
  const search = element('input',
    {type: 'search', name: 'search', autocomplete: 'off', 'aria-keyshortcuts': '/', placeholder: 'file or words'});
  const facets = Object.entries(view.facets).map(([name, valuesOf]) => ({
    name,
    valuesOf,
    select: element('select', {name: name.toLowerCase(), autocomplete: 'off'}, element('option', {value: ''}, 'all'),
      distinct(view.items.flatMap(valuesOf)).map(value => element('option', {value}, value))),
  }));
  const fields = [search, ...facets.map(facet => facet.select)];
  const status = element('span', {role: 'status'});
  let current;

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
    if (current?.node.hidden) current = undefined;
  }

  const state = () => new URLSearchParams(
    [['view', view.id], ...fields.map(field => [field.name, field.value]), ['item', current?.item.id]]
      .filter(([, value]) => value));

  function restore(wanted) {
    for (const field of fields) field.value = wanted.get(field.name) ?? '';
    for (const {select} of facets) select.selectedIndex = Math.max(0, select.selectedIndex);
    current = rows.find(row => row.item.id === wanted.get('item'));
    filter();
    if (current) {
      openNow(current.node);
      current.node.firstChild.focus({preventScroll: true});
      current.node.scrollIntoView();
    }
  }

  const filters = element('div', {class: 'filters', role: 'search'},
    element('label', {}, 'Search', search),
    facets.map(({name, select}) => element('label', {}, name, select)),
    status);
  filters.addEventListener('input', () => {
    filter();
    changed();
  });
  node.append(...rows.length ? [view.totals, filters] : [element('p', {}, 'Nothing to list.')]);
  for (const row of rows) {
    // A click, which a key also causes, comes before the item opens. Printing causes none.
    node.appendChild(row.node).firstChild.addEventListener('click', () => {
      if (!row.node.open) current = row;
      else if (current === row) current = undefined;
      changed();
    });
  }
  filter();
  return {node, state, restore};
}

/** Shows the view that the address names, and keeps the address up to date. */
function showViews(main, views) {
  const buttons = views.map(view => element('button', {type: 'button'}, `${view.name} (${view.items.length})`));
  const nav = element('nav', {'aria-label': 'Views', hidden: views.length === 1 ? '' : undefined}, buttons);
  const missing = element('p', {role: 'alert', class: 'notice'},
    'The linked item is not in this report. It may have been fixed, changed or hidden.');
  const sections = [];
  main.append(missing, nav);

  function remember(method, shown) {
    missing.hidden = true;
    history[method](null, '', '#' + shown.state());
  }

  function show(chosen) {
    if (!sections[chosen]) {
      sections[chosen] = section(views[chosen], () => remember('replaceState', sections[chosen]));
      main.append(sections[chosen].node);
    }
    sections.forEach(({node}, i) => node.hidden = i !== chosen);
    buttons.forEach((button, i) => button.setAttribute('aria-pressed', i === chosen));
    return sections[chosen];
  }

  function followAddress() {
    const wanted = new URLSearchParams(location.hash.slice(1));
    // The item decides, since a finding may have been suppressed after the link was made.
    const withItem = views.findIndex(view => view.items.some(item => item.id === wanted.get('item')));
    const named = views.findIndex(view => view.id === wanted.get('view'));
    missing.hidden = withItem >= 0 || !wanted.has('item');
    show(withItem >= 0 ? withItem : Math.max(0, named)).restore(wanted);
    if (!missing.hidden) missing.scrollIntoView({block: 'nearest'});
  }

  buttons.forEach((button, i) => button.addEventListener('click', () => {
    if (button.getAttribute('aria-pressed') === 'false') remember('pushState', show(i));
  }));
  addEventListener('hashchange', followAddress);
  followAddress();
}

function scope({scanned, compared, hidden, unread}) {
  const language = ({language, files, withTempApi}) =>
    `${counted(files, language + ' file')} (${withTempApi.length || 'none'} with a mention of a temp API)`;
  return element('div', {id: 'scope'},
    labelled('Scanned', scanned),
    labelled('Compared with', compared.join(' and ')),
    labelled('Hidden', hidden.join(', ')),
    labelled('Not read', unread.map(language).join(', ')));
}

function notice(id, heading, texts) {
  if (!texts.length) return [];
  return [element('details', {id, class: 'notice'}, element('summary', {}, `${heading} (${texts.length})`), list(texts))];
}

let openedForPrint = [];
addEventListener('beforeprint', () => {
  const closed = document.querySelectorAll(':is(details.notice, section:not([hidden]) .item):not([hidden], [open])');
  closed.forEach(openNow);
  openedForPrint = [...openedForPrint, ...closed];
});
addEventListener('afterprint', () => openedForPrint.splice(0).forEach(details => details.open = false));

document.addEventListener('keydown', event => {
  const search = document.querySelector('section:not([hidden]) input');
  if (event.key === '/' && !event.ctrlKey && !event.metaKey && search && event.target !== search) {
    event.preventDefault();
    search.focus();
  }
});

document.getElementById('version').textContent = data.version;
document.getElementById('summary').textContent = data.summary.join(' ');
// A copy saved from the browser holds what this script built before, without its listeners.
const main = document.querySelector('main');
main.replaceChildren(
  scope(data.scope),
  ...notice('unread', 'Files that were not read and mention a temp API', data.scope.unread.flatMap(one => one.withTempApi)),
  ...notice('left-out', 'Modules and files left out', data.scope.leftOut),
  ...notice('warnings', 'Skipped code and other warnings', data.warnings));
showViews(main, [
  data.findings && findingsView(data.findings),
  data.suppressed.length > 0 && suppressedView(data.suppressed),
  data.paths && pathsView(data.paths),
].filter(Boolean));
