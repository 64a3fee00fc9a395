@import dev.srfistrings.reports.figures.Trial
@import dev.srfistrings.reports.figures.Units
@import java.util.List
@param List<OperationChart> charts
@param Page page
<div class="charts">
@for(OperationChart chart : charts)
<article class="card chart" id="operation-${chart.operation()}">
<h3>${chart.operation()}</h3>
<p class="muted">${chart.description()}</p>
@for(SizeSeries series : chart.series())
@template.leads(series, page)
@endfor
@if(!chart.series().isEmpty())
<div class="plots">
@for(SizeSeries series : chart.series())
@template.plot(series.plot(page.runLabel(series.smallest())), page.marks)
@endfor
</div>
@endif
@for(Trial trial : chart.shown())
<h4>${trial.data()}${page.runLabel(trial)}</h4>
@template.trial(trial, page)
@endfor
@if(!chart.folded().isEmpty())
<details><summary>${Units.count(chart.folded().size(), "more input")}</summary>
@for(Trial trial : chart.folded())
<h4>${trial.data()}${page.runLabel(trial)}</h4>
@template.trial(trial, page)
@endfor
</details>
@endif
</article>
@endfor
</div>
