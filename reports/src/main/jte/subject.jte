@param Marks marks
@param String name
<span class="subject"><svg class="${marks.colour(name)}" viewBox="-6 -6 12 12" aria-hidden="true"><use href="${marks.shape(name)}"></use></svg>${name}</span>
