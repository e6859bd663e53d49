// Lays a 3D view over each picture that has a scene. Where the browser cannot, the picture stays.
(() => {
  if (!window.DecompressionStream || !document.createElement("canvas").getContext("webgl")) return;

  async function unpack() {
    const bytes = Uint8Array.from(atob(document.getElementById("plotly").textContent), (c) => c.charCodeAt(0));
    const text = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
    document.head.append(Object.assign(document.createElement("script"), { text }));
  }

  const sum = (...terms) => [0, 1, 2].map((k) => terms.reduce((total, [weight, v]) => total + weight * v[k], 0));
  const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const unit = (v) => sum([1 / (Math.hypot(...v) || 1), v]);
  const plain = (label) => label.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`); // Plotly reads some markup

  function mesh({ chains, radius, labels = [] }) {
    const ball = 0.075 * Math.max(1, radius / 7); // in nm, and thicker where it would be too thin to see
    const sides = chains.flatMap((chain) => chain.beads).length > 300 ? 6 : 14;
    const m = { x: [], y: [], z: [], i: [], j: [], k: [], vertexcolor: [], text: [] };
    // A surface of rings, each a centre, a radius, a colour and a label.
    function sweep(rings) {
      let across = [0.6, 0.64, 0.48];
      rings.forEach(([centre, size, colour, label], ring) => {
        const along = unit(sum([1, (rings[ring + 1] ?? rings[ring])[0]], [-1, (rings[ring - 1] ?? rings[ring])[0]]));
        const up = unit(cross(along, across)), first = m.x.length;
        across = cross(up, along);
        for (let side = 0; side < sides; side++) {
          const angle = (2 * Math.PI * side) / sides, a = first + side, b = first + ((side + 1) % sides);
          const [x, y, z] = sum([1, centre], [size * Math.cos(angle), across], [size * Math.sin(angle), up]);
          m.x.push(x), m.y.push(y), m.z.push(z), m.vertexcolor.push(colour), m.text.push(label);
          if (ring) m.i.push(a, b), m.j.push(a - sides, a - sides), m.k.push(b, b - sides);
        }
      });
    }
    const names = labels.map(plain);
    for (const { beads, colours } of chains) {
      const own = names.splice(0, beads.length);
      const tube = [], steps = sides / 2, bead = (n) => beads[Math.min(Math.max(n, 0), beads.length - 1)];
      for (let step = 0; step <= steps * (beads.length - 1); step++) { // a Catmull-Rom spline
        const n = Math.floor(step / steps), t = step / steps - n, u = 1 - t, near = Math.round(n + t);
        const weights = [-t * u * u / 2, u * (1 + t - 1.5 * t * t), t * (1 + u - 1.5 * u * u), -u * t * t / 2];
        tube.push([sum(...weights.map((w, k) => [w, bead(n + k - 1)])), ball / 2, colours[near], own[near]]);
      }
      sweep(tube);
      const latitudes = Array.from({ length: steps + 2 }, (_, k) => (Math.PI * k) / (steps + 1));
      beads.forEach((centre, n) => sweep(latitudes.map((angle) => (
        [sum([1, centre], [ball * Math.cos(angle), [0, 0, 1]]), ball * Math.sin(angle), colours[n], own[n]]
      ))));
    }
    const lighting = { ambient: 0.55, diffuse: 0.6, vertexnormalsepsilon: 0, facenormalsepsilon: 0 };
    return { ...m, type: "mesh3d", hoverinfo: labels.length ? "text" : "skip", lighting };
  }

  function cube(side) {
    const corners = [0, 1, 3, 2, 0, 4, 5, 1, 5, 7, 3, 7, 6, 2, 6, 4]; // a walk over all edges, with a bit for each axis
    const [x, y, z] = [1, 2, 4].map((bit) => corners.map((corner) => (corner & bit ? side : -side) / 2));
    return { x, y, z, type: "scatter3d", mode: "lines", line: { color: "#6b7280" }, hoverinfo: "skip" };
  }

  async function draw(figure) {
    const scene = JSON.parse(figure.dataset.scene), view = figure.querySelector(".view");
    const axis = { visible: false, showspikes: false, range: [-scene.radius, scene.radius] };
    const layout = {
      showlegend: false,
      margin: { l: 0, r: 0, t: 0, b: 0 },
      scene: {
        xaxis: { ...axis }, yaxis: { ...axis }, zaxis: { ...axis }, aspectmode: "cube", dragmode: "orbit",
        camera: { eye: { x: 0, y: 0, z: scene.box ? 1.35 : 1.2 }, up: { x: 0, y: 1, z: 0 } }, // as in the picture
      },
    };
    const parts = [mesh(scene), ...(scene.box ? [cube(scene.box)] : [])];
    await Plotly.newPlot(view, parts, layout, { displayModeBar: false, responsive: true });
    // The wheel scrolls the page, and zooms only with Ctrl, which is also how a touchpad sends a pinch.
    view.addEventListener("wheel", (event) => event.ctrlKey || event.stopPropagation(), { capture: true });
    figure.classList.add("turns");
  }

  // Only those that are scrolled to, so that the page opens at once.
  let unpacked;
  const watcher = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      watcher.unobserve(target);
      (unpacked ??= unpack()).then(() => draw(target));
    }
  });
  document.querySelectorAll("figure[data-scene]").forEach((figure) => watcher.observe(figure));
})();
