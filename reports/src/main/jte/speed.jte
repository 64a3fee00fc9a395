@import dev.srfistrings.reports.figures.Trial
@import dev.srfistrings.reports.figures.Units
@param Page page
<section id="speed">
<h2>Speed and memory</h2>
@if(page.charts.isEmpty())
<p>These results have no times. <code>srfi-strings bench --json FILE</code> measures them.</p>
@else
<p>Further left is better, on a logarithmic axis. The bar through a mark is its confidence interval, and one that overlaps the best's is a tie. The <a href="#subjects">peers</a> are there to be compared with.${page.isMerged() ? " Each run has its own charts: times of two runs are never compared." : ""}</p>
<div class="charts">
@for(OperationChart chart : page.charts)
<article class="card chart" id="operation-${chart.operation()}">
<h3>${chart.operation()}</h3>
<p class="muted">${chart.description()}</p>
@for(Trial trial : chart.shown())
@template.trial(trial, page)
@endfor
@if(!chart.folded().isEmpty())
<details><summary>${Units.count(chart.folded().size(), "more input")}</summary>
@for(Trial trial : chart.folded())
@template.trial(trial, page)
@endfor
</details>
@endif
</article>
@endfor
</div>
@endif
</section>
