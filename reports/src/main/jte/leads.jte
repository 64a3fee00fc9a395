@import dev.srfistrings.reports.figures.Units
@param SizeSeries series
@param Page page
@if(!series.stretches().isEmpty())
<h4>Who leads on ${series.smallest().input()}${page.runLabel(series.smallest())}</h4>
<ol class="leads">
@for(SizeSeries.Stretch stretch : series.stretches())
<li><small>${stretch.sizes()}</small> @if(stretch.leaders().size() == 1)<b>@template.subject(page.marks, stretch.leaders().get(0))</b>@else tie of ${Units.list(stretch.leaders())}@endif</li>
@endfor
</ol>
@endif
