@import dev.srfistrings.reports.advice.Advice
@import dev.srfistrings.reports.figures.Roles
@import dev.srfistrings.reports.figures.Trial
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
@if(page.hasBars())
<p class="muted">A bar is the time of one whole run of a small program, or the memory that a text keeps alive. Shorter is better; a whisker is the error.</p>
@endif
<div class="answers">
@for(Advice advice : page.advice)
<article class="card advice" id="workload-${advice.workload().toString()}">
  <div>
    <h3>${advice.workload().toString()} <span class="muted">${advice.workload().description()}</span></h3>
    <p class="pick">@if(advice.pick().isEmpty())No advice@else${advice.keepsString() ? "Keep String; of the backends, take" : "Take"} @template.subject(page.marks, advice.pick().get())@endif</p>
    <p>${advice.verdict()}</p>
    @for(String tradeOff : advice.tradeOffs())
    <p><b>Trade-off:</b> ${tradeOff}</p>
    @endfor
    @for(String warning : advice.warnings())
    <p class="warning"><b>Warning:</b> ${warning}</p>
    @endfor
    @for(String note : advice.notes())
    <p class="muted">${note}</p>
    @endfor
  </div>
  @if(advice.restsOnSingleOperations())
  <div><p class="notice"><b>From single operations.</b> These results have no time for a whole program, which may rank the backends otherwise. <code>srfi-strings choose</code> measures one.</p></div>
  @elseif(advice.pick().isPresent())
  <div>
    <div class="bar-charts">
    @for(Trial trial : Bars.inOrder(advice))
    @template.bars(trial, advice.subjects(), page.marks)
    @endfor
    </div>
    @template.remarks(Remarks.on(Bars.inOrder(advice), Trial::input))
  </div>
  @endif
  @if(advice.pick().isPresent())
  <details>
    <summary>Ranking, figures and Maven lines</summary>
    <ol>
      @for(Advice.Place place : advice.ranking())
      <li>@template.subject(page.marks, place.subject(), Roles.label(place.subject())) ${Units.ratio(place.score())}${place.tied() ? " (a tie with the first)" : ""}</li>
      @endfor
    </ol>
    <p class="muted">A score is the ${advice.scoring()}.</p>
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
