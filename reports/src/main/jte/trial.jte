@import dev.srfistrings.reports.figures.Figure
@import dev.srfistrings.reports.figures.Trial
@param Trial trial
@param Page page
!{DotPlot plot = new DotPlot(trial);}
@if(!plot.figures.isEmpty())
<table class="trial">
<thead><tr><th scope="col">Subject</th><td class="axis"><svg aria-hidden="true">@for(double tick : plot.ticks())<text x="${plot.x(tick)}" y="14" text-anchor="middle">${plot.label(tick)}</text>@endfor</svg></td><th scope="col">${trial.isFootprint() ? "Memory" : "One call"}</th><th scope="col">${plot.standingHeading()}</th><th scope="col">${trial.isFootprint() ? "" : "Allocates"}</th></tr></thead>
<tbody>
@for(Figure figure : plot.figures)
<tr><th scope="row">@template.subject(page.marks, figure.subject())</th><td class="axis"><svg class="${page.marks.colour(figure.subject())}" aria-hidden="true">@for(double tick : plot.ticks())<line class="grid" x1="${plot.x(tick)}" x2="${plot.x(tick)}" y2="100%"></line>@endfor<line class="line" x1="${plot.x(figure.value() - figure.error())}" x2="${plot.x(figure.value() + figure.error())}" y1="50%" y2="50%"></line><use href="${page.marks.shape(figure.subject())}" x="${plot.x(figure.value())}" y="50%"></use></svg></td><td>${trial.describe(figure.subject())}</td><td>${plot.standing(figure)}</td><td>${trial.isFootprint() ? "" : DotPlot.allocation(figure)}</td></tr>
@endfor
</tbody>
</table>
@endif
@template.remarks(Remarks.on(trial))
