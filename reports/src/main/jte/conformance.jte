@import dev.srfistrings.results.Status
@param Matrix matrix
<section id="conformance">
<h2>Conformance</h2>
@if(matrix.rules.isEmpty())
<p>These results have no rules. <code>srfi-strings tck --json FILE</code> runs them.</p>
@else
<p>Each cell counts rules by how they ended, and opens to them. A library opens to its sections.</p>
<form id="filter" role="search">
  <label>Filter <input type="search" name="q" placeholder="procedure, rule or word"></label>
  <label>Implementation <select name="backend"><option value="">all</option>
    @for(String backend : matrix.backends)
    <option value="${backend}">${backend}</option>
    @endfor
  </select></label>
  <label>Outcome <select name="status"><option value="">all</option>
    @for(Status status : Status.values())
    <option value="${status.toString()}">${status.toString()}</option>
    @endfor
  </select></label>
  <button type="reset">Clear</button>
</form>
<div class="scroll" tabindex="0" role="group" aria-label="Conformance matrix">
<table id="matrix">
  <thead><tr><th scope="col">Library</th>
    @for(String backend : matrix.backends)
    <th scope="col">${backend}</th>
    @endfor
  </tr></thead>
  @for(Matrix.Library library : matrix.libraries)
  <tbody data-library="${library.whole().library()}">
    <tr><th scope="row">@if(library.sections().isEmpty())${library.whole().library()}@else<button type="button" aria-expanded="false">${library.whole().library()}</button>@endif</th>
@template.cells(library.whole(), matrix.backends)
    </tr>
    @for(Matrix.Group section : library.sections())
    <tr data-section="${section.section()}" hidden><th scope="row">${section.section()}</th>
@template.cells(section, matrix.backends)
    </tr>
    @endfor
  </tbody>
  @endfor
</table>
</div>
<p id="rules-heading" tabindex="-1" role="status"></p>
<div id="rules"></div>
<button type="button" id="more-rules" hidden>Show more</button>
<noscript><p>Sections and single rules need JavaScript. They are also in <code>results.json</code>.</p></noscript>
@endif
</section>
