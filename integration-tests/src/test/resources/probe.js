// Runs inside a report page, and writes what is wrong with it into the root element's data-faults.
const faults = [];
const saved = [];
addEventListener("error", (event) => faults.push(event.message ? `script error: ${event.message}` : "request that failed"), true);
addEventListener("securitypolicyviolation", (event) => faults.push(`request for ${event.blockedURI}`));
// The page is dumped as soon as it has loaded, so the saved text is caught before it becomes a file.
window.Blob = function (parts) { saved.push(parts.join("")); };
URL.createObjectURL = () => "";
HTMLAnchorElement.prototype.click = () => {};

function colouredPixels(canvas) {
  // Axes and labels are grey; the legend lies in the first 32 rows.
  const { data } = canvas.getContext("2d").getImageData(0, 32, canvas.width, canvas.height - 32);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) {
    const channels = [data[i], data[i + 1], data[i + 2]];
    count += Math.max(...channels) - Math.min(...channels) > 45 ? 1 : 0;
  }
  return count;
}

function dragZooms(element, view) {
  const box = view.getModel().getComponent("grid").coordinateSystem.getRect();
  const origin = element.getBoundingClientRect();
  const leftEdge = () => view.convertFromPixel("grid", [box.x, box.y])[0];
  const before = leftEdge();
  for (const [type, share] of [["mousedown", 0.3], ["mousemove", 0.5], ["mousemove", 0.7], ["mouseup", 0.7]]) {
    const at = { clientX: origin.x + box.x + share * box.width, clientY: origin.y + box.y + share * box.height };
    element.querySelector("canvas").dispatchEvent(new MouseEvent(type, { ...at, bubbles: true }));
  }
  return leftEdge() > before;
}

addEventListener("load", () => {
  const figures = document.querySelectorAll("figure");
  if (figures.length === 0) faults.push("no figure");
  for (const [index, figure] of figures.entries()) {
    const element = figure.querySelector(".chart");
    const canvas = element.querySelector("canvas");
    if (!canvas || colouredPixels(canvas) < 20) {
      faults.push(`figure ${index} is empty`);
      continue;
    }
    const view = echarts.getInstanceByDom(element);
    if (!view.getOption().xAxis[0].name || !view.getOption().yAxis[0].name) faults.push(`figure ${index} lacks an axis label`);
    if (!dragZooms(element, view)) faults.push(`figure ${index} does not zoom`);
    figure.querySelector(".save").dispatchEvent(new MouseEvent("click"));
    const svg = new DOMParser().parseFromString(saved.pop() ?? "", "image/svg+xml");
    if (svg.querySelector("parsererror") || !svg.querySelector("path")) faults.push(`figure ${index} saves no SVG`);
  }
  for (const entry of performance.getEntriesByType("resource")) faults.push(`request for ${entry.name}`);
  document.documentElement.dataset.faults = faults.join("; ");
});
