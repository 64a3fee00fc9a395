@param Page page
<section id="speed">
<h2>Speed and memory</h2>
@if(page.charts.isEmpty())
<p>These results have no times. <code>srfi-strings bench --json FILE</code> measures them.</p>
@else
<p>The <a href="#subjects">peers</a> are there to be compared with. Two subjects whose confidence intervals overlap are tied.${page.isMerged() ? " Each run has its own charts: times of two runs are never compared." : ""}</p>
@endif
@if(!page.everyday.isEmpty())
<h3>Everyday work</h3>
<p>A task is one pass over all the words or lines of a text. Each cell is a backend's time over that of the best peer of its row: <span class="badge win">below 1 is faster</span> <span class="badge loss">above 1 is slower</span> <span class="badge tie">≈ is within the error</span></p>
<div class="charts">
@for(EverydayTable table : page.everyday)
@template.everyday(table, page)
@endfor
</div>
@template.charts(page.chartsOf(Operations.Family.EVERYDAY), page)
@endif
!{var single = page.chartsOf(Operations.Family.SINGLE);}
@if(!single.isEmpty())
<h3>Single operations</h3>
<p>The axes are logarithmic, and the line through a mark is its confidence interval. Times also rise when a text outgrows the processor's caches.</p>
@template.charts(single, page)
@endif
!{var whole = page.chartsOf(Operations.Family.PROGRAMS_AND_MEMORY);}
@if(!whole.isEmpty())
<h3>Programs and memory, with every peer</h3>
@template.charts(whole, page)
@endif
</section>
