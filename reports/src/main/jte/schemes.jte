@import dev.srfistrings.reports.figures.Units
@import dev.srfistrings.results.CostResult
@import dev.srfistrings.results.Meter
@import dev.srfistrings.results.Scheme
@import dev.srfistrings.results.Status
@param SchemeTables tables
<section id="schemes">
<h2>Schemes</h2>
<p>A cell opens to the calls that fail, or to what was measured. <code>srfi-strings tck --scheme NAME --markdown FILE</code> writes a Scheme's failures for its bug tracker.</p>
<div class="scroll" tabindex="0" role="group" aria-label="Schemes by library">
<table class="schemes" id="scheme-summary">
@template.schemeHead("Procedures", tables.schemes)
  <tbody>
  @for(SchemeTables.Library library : tables.libraries)
  <tr><th scope="row"><a href="#schemes-${library.name()}">${library.name()}</a></th>
    @for(Scheme scheme : tables.schemes)
    @if(library.schemes().contains(scheme))
    !{long wrong = library.count(scheme, cell -> cell.tone() == Status.FAIL);}
    !{long slow = library.count(scheme, SchemeTables.Cell::isSuperlinear);}
    !{long unjudged = library.count(scheme, cell -> cell.tone() == Status.UNSUPPORTED);}
    <td><a class="cell ${wrong > 0 ? "fail" : slow > 0 ? "known-failure" : "pass"}" href="#schemes-${library.name()}"><span>${wrong} wrong of ${library.count(scheme, cell -> true) - unjudged}</span>
      @if(slow > 0)<span>${slow} above O(n)</span>@endif
      @if(unjudged > 0)<span>${unjudged} not judged</span>@endif
    </a></td>
    @else
    <td class="muted">-</td>
    @endif
    @endfor
  </tr>
  @endfor
  </tbody>
</table>
</div>
@for(Scheme scheme : tables.schemes)
@if(!scheme.limits().isEmpty())
<p><b>Limits of ${scheme.name()}:</b> ${String.join("; ", scheme.limits())}. All calls were made within them.</p>
@endif
@endfor
@for(Meter meter : tables.meters)
<p class="muted">Costs were judged by ${meter.description()}.</p>
@endfor
@for(SchemeTables.Library library : tables.libraries)
<h3 id="schemes-${library.name()}">${library.name()}</h3>
@if(!library.procedures(true).isEmpty())
@template.schemeProcedures(library, library.procedures(true))
@endif
@if(!library.procedures(false).isEmpty())
<details><summary>${Units.count(library.procedures(false).size(), "procedure")} with no failure</summary>
@template.schemeProcedures(library, library.procedures(false))
</details>
@endif
@if(!library.operations().isEmpty())
<div class="scroll" tabindex="0" role="group" aria-label="Costs of ${library.name()}">
<table class="schemes">
@template.schemeHead("Cost", library.schemes())
  <tbody>
  @for(SchemeTables.Row<CostResult> row : library.operations())
  <tr><th scope="row">${row.name()}</th>
    @for(Scheme scheme : library.schemes())
    !{CostResult cost = row.cells().get(scheme.name());}
    @if(cost == null)
    <td class="muted">-</td>
    @else
    <td><details class="cell ${Guarantees.shade(cost.measured())} ${cost.verdict().toString()}"><summary><span>${cost.measured() == null ? "inconclusive" : Guarantees.notation(cost.measured())}</span>
      @if(cost.measured() != null && cost.missesRequired())<b>misses the SRFI's bound</b>@endif</summary><p>${cost.reason()}</p></details></td>
    @endif
    @endfor
  </tr>
  @endfor
  </tbody>
</table>
</div>
@endif
@if(!library.nanos().isEmpty())
<div class="scroll" tabindex="0" role="group" aria-label="Times of ${library.name()}">
<table class="schemes">
@template.schemeHead("Time of one call", library.schemes())
  <tbody>
  @for(SchemeTables.Row<Double> row : library.nanos())
  <tr><th scope="row">${row.name()}</th>
    @for(Scheme scheme : library.schemes())
    <td>${row.cells().containsKey(scheme.name()) ? Units.time(row.cells().get(scheme.name())) : "-"}</td>
    @endfor
  </tr>
  @endfor
  </tbody>
</table>
</div>
@endif
@endfor
</section>
