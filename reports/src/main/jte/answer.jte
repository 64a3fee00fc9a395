@import dev.srfistrings.reports.advice.Advice
@import dev.srfistrings.reports.figures.Units
@param Page page
<section id="answer">
<h2>Which backend to take</h2>
@if(page.isRough())
<p class="notice">These times come from the quick profile, so they are rough. Before you rely on a narrow lead, run <code>report --profile full</code>.</p>
@endif
@if(!page.hasAdvice())
<p>These results have no times or footprints to advise from. <code>srfi-strings report</code> measures them.</p>
@else
<div class="answers">
@for(Advice advice : page.advice)
<article class="card advice" id="workload-${advice.workload().toString()}">
  <div>
    <h3>${advice.workload().toString()}</h3>
    <p class="muted">${advice.workload().description()}</p>
  </div>
  <div>
    <p class="pick">@if(advice.pick().isPresent())@template.subject(page.marks, advice.pick().get())@else No advice @endif</p>
    <p>${advice.verdict()}</p>
  </div>
  <div>
    @for(String tradeOff : advice.tradeOffs())
    <p><b>Trade-off:</b> ${tradeOff}</p>
    @endfor
    @for(String warning : advice.warnings())
    <p class="warning"><b>Warning:</b> ${warning}</p>
    @endfor
  </div>
  @if(advice.pick().isPresent())
  <details>
    <summary>Ranking, figures and Maven lines</summary>
    <ol>
      @for(Advice.Place place : advice.ranking())
      <li>@template.subject(page.marks, place.backend()) ${Units.ratio(place.score())}${place.tied() ? " (a tie with the first)" : ""}</li>
      @endfor
    </ol>
    <p class="muted">A score is the weighted geometric mean of the figures below. Less is better. ${String.join(" ", advice.notes())}</p>
    <div class="scroll" tabindex="0" role="group" aria-label="Figures for ${advice.workload().toString()}">
    <table class="evidence">
      <thead><tr><th scope="col">Operation</th>
        @for(String subject : advice.subjects())
        <th scope="col">@template.subject(page.marks, subject)</th>
        @endfor
      </tr></thead>
      <tbody>
      @for(Advice.Evidence row : advice.evidence())
      <tr><th scope="row">${row.trial().operation()}, ${row.percent()}<small>${row.trial().data()}</small></th>
        @for(String subject : advice.subjects())
        <td>${row.trial().describe(subject)}</td>
        @endfor
      </tr>
      @endfor
      </tbody>
    </table>
    </div>
    @if(advice.maven().isPresent())
    <pre>${advice.maven().get()}</pre>
    @endif
  </details>
  @endif
</article>
@endfor
</div>
@endif
</section>
