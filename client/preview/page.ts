export const PICTURE_BODY = `
  <header>
    <h1 id="caption"></h1>
    <p id="notes"></p>
    <div id="tools">
      <span id="projection" role="group" aria-label="Variables to project to" hidden></span>
      <select id="diagram" aria-label="What to draw" hidden>
        <option value="">The set</option>
        <option value="delaunay">Delaunay cells</option>
        <option value="voronoi">Voronoi cells</option>
      </select>
      <button id="labels" title="Show or hide coordinates and formulas (L)">Labels</button>
      <button id="reset" title="Go back to the first view (0)">Reset view</button>
      <button id="png" title="Save the picture as PNG">Save PNG</button>
      <button id="svg" title="Save the picture as SVG">Save SVG</button>
    </div>
  </header>
  <main id="stage" tabindex="0" role="application" aria-labelledby="caption" aria-describedby="help">
    <canvas id="solid" hidden></canvas>
    <svg id="drawing"></svg>
    <p id="banner" role="status" hidden></p>
    <div id="tooltip" role="status" hidden></div>
  </main>
  <footer>
    <p id="cursor" role="status"></p>
    <p id="help"></p>
  </footer>`;
