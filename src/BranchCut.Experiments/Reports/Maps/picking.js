// Draws the routes of the demand that is picked, from the list or by its two nodes, over the network.
for (const map of document.querySelectorAll(".map")) {
  const select = map.querySelector("select");
  const status = map.querySelector("[role=status]");
  const hint = status.textContent;
  const lists = [...map.querySelectorAll("ul")];
  const links = [...map.querySelectorAll("[data-link]")];
  const nodes = [...map.querySelectorAll("[data-node]")];
  const layer = map.querySelector("[data-layer=routes]");
  const nameOf = node => nodes[node].querySelector("title").textContent;
  let source = null;

  const trace = route => {
    const path = document.createElementNS(layer.namespaceURI, "path");
    const width = route.className === "working" ? 4 + 5 * route.dataset.share : 2.5 + 2 * route.dataset.share;
    path.setAttribute("d", route.dataset.links.split(" ").map(link => links[link].getAttribute("d")).join(""));
    path.setAttribute("class", route.className);
    path.setAttribute("stroke-width", width);
    return path;
  };

  // Dashed routes come last, so that they show on a link that a working route takes too.
  const draw = routes => {
    const rank = route => (route.className === "working" ? 0 : 1);
    layer.replaceChildren(...[...routes].filter(route => route.dataset.links).sort((a, b) => rank(a) - rank(b)).map(trace));
  };

  const show = () => {
    const { dataset } = select.selectedOptions[0];
    const picked = lists[select.value];
    lists.forEach(list => (list.hidden = list !== picked));
    nodes.forEach(node => node.classList.toggle("end", [source, dataset.source, dataset.target].includes(node.dataset.node)));
    map.classList.toggle("picked", picked !== undefined);
    draw(picked?.children ?? []);
    status.textContent = source !== null ? `From ${nameOf(source)}: now click the target.`
      : picked?.children.length > 1 ? "Point at a route to see it alone." : hint;
  };

  const find = (from, to) => [...select.options].find(option => option.dataset.source === from && option.dataset.target === to);

  const click = node => {
    const from = source;
    const demand = find(from, node) ?? find(node, from);
    source = from === null ? node : null;
    select.value = demand?.value ?? "";
    show();
    if (from !== null && from !== node && !demand) {
      status.textContent = `There is no demand between ${nameOf(from)} and ${nameOf(node)}.`;
    }
  };

  nodes.forEach(node => node.addEventListener("click", () => click(node.dataset.node)));
  select.addEventListener("change", () => {
    source = null;
    show();
  });
  for (const list of lists) {
    list.addEventListener("mouseover", event => draw(event.target === list ? list.children : [event.target.closest("li")]));
    list.addEventListener("mouseleave", () => draw(list.hidden ? [] : list.children));
  }
  show();
}
