@param Marks marks
@param String name
@param String label = ""
<span class="subject"><svg class="${marks.colour(name)}" viewBox="-6 -6 12 12" aria-hidden="true"><use href="${marks.shape(name)}"></use></svg>${label.isEmpty() ? name : label}</span>
