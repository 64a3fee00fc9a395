@import dev.srfistrings.reports.bugs.Bug
@import dev.srfistrings.results.Replay
@import dev.srfistrings.results.Scheme
@import java.util.List
@param SchemeTables.Library library
@param List<SchemeTables.Row<SchemeTables.Cell>> rows
<div class="scroll" tabindex="0" role="group" aria-label="Procedures of ${library.name()}">
<table class="schemes">
@template.schemeHead("Procedure", library.schemes())
  <tbody>
  @for(SchemeTables.Row<SchemeTables.Cell> row : rows)
  <tr><th scope="row"><code>${row.name()}</code></th>
    @for(Scheme scheme : library.schemes())
    !{SchemeTables.Cell cell = row.cells().get(scheme.name());}
    @if(cell == null)
    <td class="muted">not run</td>
    @else
    <td><details class="cell ${cell.tone().toString()}"><summary><span>${cell.summary()}</span></summary>
      @for(Bug bug : cell.bugs())
      <p>${bug.isOnlyAShould() ? "Recommended, not demanded: " : "Demanded: "}${bug.first().sentence()}</p>
      <pre>${bug.call()}
; should be: ${bug.first().expected()}
; is: ${bug.first().actual()}</pre>
      <small>${bug.first().rule()}${bug.first().replay() == Replay.NEEDS_EARLIER_CALLS ? ": only after earlier calls" : ""}</small>
      @endfor
      @if(cell.sweep() != null)
      <p>Held against O(n), it is ${cell.sweep().verdict().toString().equals("holds") ? "within it" : cell.isSuperlinear() ? "above it" : "inconclusive"}: ${cell.sweep().reason()}.</p>
      @endif
      @for(String skip : cell.skips())
      <p class="muted">Not judged: ${skip}.</p>
      @endfor
    </details></td>
    @endif
    @endfor
  </tr>
  @endfor
  </tbody>
</table>
</div>
