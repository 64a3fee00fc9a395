@import dev.srfistrings.reports.figures.Trial
@param EverydayTable table
@param Page page
!{String title = table.tasks().get(0).data() + page.runLabel(table.tasks().get(0));}
<article class="card chart">
<h4>${title}</h4>
<div class="scroll" tabindex="0" role="group" aria-label="Everyday work on ${title}">
<table class="everyday">
  <thead><tr><th scope="col">Task</th>
    @for(String backend : table.backends())
    <th scope="col" class="ratio">@template.subject(page.marks, backend)</th>
    @endfor
    <th scope="col">Best peer</th>
  </tr></thead>
  <tbody>
  @for(Trial task : table.tasks())
  <tr><th scope="row" title="${Operations.describe(task)}">${task.operation()}</th>
    @for(String backend : table.backends())
    !{EverydayTable.Cell cell = table.cell(task, backend);}
    <td class="ratio ${cell.outcome()}">${cell.text()}</td>
    @endfor
    !{var peer = table.bestPeer(task);}
    <td>@if(peer.isPresent())@template.subject(page.marks, peer.get().subject()) <span class="muted">${task.format(peer.get().value())}</span>@else none@endif</td>
  </tr>
  @endfor
  </tbody>
</table>
</div>
@template.remarks(Remarks.on(table.tasks(), Trial::operation))
<details><summary>Every subject's time</summary>
@for(Trial task : table.tasks())
<h4>${task.operation()} <span class="muted">${Operations.describe(task)}</span></h4>
@template.trial(task, page)
@endfor
</details>
</article>
