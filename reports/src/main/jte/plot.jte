@import dev.srfistrings.reports.figures.Units
@param LinePlot plot
@param Marks marks
<figure class="card plot">
<figcaption><b>${plot.operation()}</b> <span class="muted">${plot.caption()}</span></figcaption>
<svg viewBox="0 0 300 184" role="img" aria-label="${plot.description()}">
@for(double tick : plot.values().ticks(5))
<path class="grid" d="M${LinePlot.LEFT} ${plot.y(tick)}H${LinePlot.RIGHT}"></path><text x="${LinePlot.LEFT - 13}" y="${plot.y(tick) + 4}" text-anchor="end">${plot.unit().apply(tick)}</text>
@endfor
@for(double tick : plot.sizes().ticks(6))
<path class="grid" d="M${plot.x(tick)} ${LinePlot.TOP}V${LinePlot.BOTTOM}"></path><text x="${plot.x(tick)}" y="166" text-anchor="middle">${Units.brief(tick)}</text>
@endfor
<text x="168" y="180" text-anchor="middle">characters</text>
@for(LinePlot.Line line : plot.lines())
<g class="${marks.colour(line.subject())}" transform="translate(${plot.dodge(line)})"><path class="line${line.dashed() ? " dashed" : ""}" d="${plot.path(line)}${plot.errorBars(line)}"></path>
@for(LinePlot.Point point : line.points())
<use href="${marks.shape(line.subject())}" x="${plot.x(point.size())}" y="${plot.y(point.value())}"><title>${line.subject()}: ${plot.describe(point)}</title></use>
@endfor
</g>
@endfor
</svg>
<ul class="legend">
@for(LinePlot.Line line : plot.lines())
<li>@template.subject(marks, line.subject()) <span class="muted">${line.label()}</span></li>
@endfor
</ul>
</figure>
