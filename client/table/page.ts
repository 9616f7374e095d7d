const sorter = (column: string, label: string, title: string): string =>
  `<div role="columnheader" data-sort="${column}"><button id="${column}-heading" title="${title}">${label}</button></div>`;

const bounds = (column: string, what: string): string =>
  `<input id="${column}" placeholder="any" aria-label="Filter by ${what}" title="Filter by ${what}: 3, 2-5, &gt;3 or &lt;3" />`;

const sought = (column: string): string =>
  `<div role="gridcell">${bounds(column, column)}<button id="find-${column}" hidden></button></div>`;

export const TABLE_BODY = `
  <header>
    <h1 id="caption">Reading the rows…</h1>
    <div id="tools">
      <span role="group" aria-label="Numbers">
        <button id="exact">Exact</button><button id="decimal">Decimal</button>
      </span>
      <span role="group" aria-labelledby="copy">
        <span id="copy">Copy as</span>
        <button id="text">Text</button><button id="csv">CSV</button><button id="latex">LaTeX</button>
      </span>
    </div>
  </header>
  <p id="problem" role="alert" hidden></p>
  <div id="grid" role="grid" aria-labelledby="caption" aria-describedby="help" aria-multiselectable="true" tabindex="0">
    <div id="headings" role="rowgroup">
      <div role="row" aria-rowindex="1">
        ${sorter('row', '#', 'Sort as in the file')}
        <div role="columnheader" id="formula-heading"></div>
        ${sorter('terms', 'Terms', 'Sort by the number of variables that are not zero')}
        ${sorter('incidence', 'Incidence', 'Sort by how many vertices and rays, or facets, a row touches')}
        ${sorter('orbit', 'Orbit', 'Sort by orbit. Its size stands beside its number')}
      </div>
      <div role="row" aria-rowindex="2">
        <div role="gridcell"><input id="go" placeholder="Go to" aria-label="Go to the row with this number" /></div>
        <div role="gridcell">
          <select id="variable" aria-label="Filter by variable"></select>
          <select id="sort" aria-label="Sort by variable"></select>
        </div>
        <div role="gridcell">${bounds('terms', 'the number of terms')}</div>
        ${sought('incidence')}
        ${sought('orbit')}
      </div>
    </div>
    <div id="scroller" tabindex="-1"><div id="rows" role="rowgroup"></div><div id="spacer"></div></div>
  </div>
  <footer>
    <p id="detail"></p>
    <p id="status" role="status"></p>
    <p id="help">Enter or a double click goes to the row. Shift extends the selection, and Escape clears it.</p>
  </footer>`;
