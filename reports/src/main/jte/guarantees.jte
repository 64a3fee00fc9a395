@import dev.srfistrings.reports.figures.Units
@import dev.srfistrings.api.Growth
@import dev.srfistrings.results.CostResult
@param Guarantees guarantees
@param Marks marks
<section id="guarantees">
<h2>Guarantees</h2>
@if(guarantees.rows.isEmpty())
<p>These results have no costs. <code>srfi-strings costs --json FILE</code> measures them.</p>
@else
<p>How the work of one call grows with the length n of the text. Each cell gives the class that was measured, by counting steps and not by a clock, and then the one that the backend declares. A row holds for the worst call and for a long run of calls (amortised), unless it names one of them.</p>
<ul class="legend" id="growth-legend" aria-label="Shades and marks">
  @for(Growth bound : Growth.values())
  <li class="cell ${Guarantees.shade(bound)}">${Guarantees.notation(bound)}</li>
  @endfor
  <li class="cell misses"><b>misses the SRFI's bound</b></li>
  <li class="cell exceeds"><b>exceeds the declared</b></li>
</ul>
<div class="scroll" tabindex="0" role="group" aria-label="Costs">
<table id="costs">
  <thead><tr><th scope="col">Operation</th><th scope="col">SRFI requires</th>
    @for(String backend : guarantees.backends)
    <th scope="col">@template.subject(marks, backend)</th>
    @endfor
  </tr></thead>
  <tbody>
  @for(Guarantees.CostRow row : guarantees.rows)
  <tr><th scope="row">${row.operation()} <small>${row.calls()}</small></th>
    <td>${row.required() == null ? "-" : Guarantees.notation(row.required())}</td>
    @for(String backend : guarantees.backends)
    !{CostResult cost = row.byBackend().get(backend);}
    @if(cost == null)
    <td class="muted">not run</td>
    @else
    !{String outcome = Guarantees.outcome(cost);}
    <td><div class="cell ${Guarantees.shade(cost.measured())} ${outcome}"><span>${Guarantees.notation(cost.measured())}</span>
      @if(outcome.equals("exceeds"))
      <small><b>exceeds the declared ${Guarantees.notation(cost.declared())}</b></small>
      @else
      <small>declared ${Guarantees.notation(cost.declared())}</small>
      @endif
      @if(cost.missesRequired())
      <small><b>misses the SRFI's bound</b></small>
      @endif
      @if(!outcome.equals("holds") && (cost.reason() != null || cost.shape() != null))
      <details><summary>Why</summary><small>${cost.reason()}${cost.shape() == null ? "" : " (shape: " + cost.shape() + ")"}</small></details>
      @endif
    </div></td>
    @endif
    @endfor
  </tr>
  @endfor
  </tbody>
</table>
</div>
@endif
@for(CostCheck check : guarantees.checks)
<p><b>${check.title()}:</b> ${String.join(", ", check.tallies())}.</p>
@if(!check.exceptions().isEmpty())
<details open="${check.exceeded()}"><summary>${Units.count(check.exceptions().size(), "exception")}</summary>
<ul>
  @for(String exception : check.exceptions())
  <li>${exception}</li>
  @endfor
</ul>
</details>
@endif
@endfor
@if(!guarantees.plots.isEmpty())
<h3>Work against size</h3>
<p>Both axes are logarithmic: O(1) is level, O(log n) creeps up, and O(n) climbs. A dashed line is amortised, and a steep one may stop early.</p>
<div class="plots">
@for(LinePlot plot : guarantees.plots)
@template.plot(plot, marks)
@endfor
</div>
@endif
</section>
