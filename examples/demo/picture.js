// The picture that the page opens with: balloons over a lake at sunset. Its level bands need a low
// rank, and its curves and slopes a high one.

const WIDTH = 600;
const HEIGHT = 400;
const SHORE = 290;

function gradient(pen, top, bottom, colours) {
  const fill = pen.createLinearGradient(0, top, 0, bottom);
  colours.forEach((colour, i) => fill.addColorStop(i / (colours.length - 1), colour));
  return fill;
}

function ellipse(pen, fill, x, y, rx, ry = rx) {
  pen.fillStyle = fill;
  pen.beginPath();
  pen.ellipse(x, y, rx, ry, 0, 0, 2 * Math.PI);
  pen.fill();
}

function ridge(pen, colours, height, phase) {
  pen.fillStyle = gradient(pen, SHORE - 1.5 * height, SHORE, colours);
  pen.beginPath();
  pen.moveTo(0, SHORE);
  for (let x = 0; x <= WIDTH; x++) {
    let rise = 0;
    for (let k = 1; k < 40; k *= 2.1) rise += (1 - Math.abs(Math.sin(k * (x / 130 + phase)))) / k;
    pen.lineTo(x, SHORE - height * (0.2 + 0.7 * rise));
  }
  pen.lineTo(WIDTH, SHORE);
  pen.fill();
}

function balloon(pen, x, y, radius, colours) {
  pen.save();
  pen.translate(x, y);
  pen.scale(radius, radius);
  pen.fillStyle = '#2b1b2e';
  pen.fillRect(-0.14, 1.52, 0.28, 0.22);
  for (const left of [-0.14, 0.11]) pen.fillRect(left, 1.3, 0.03, 0.25);
  [1, 0.78, 0.5, 0.18].forEach((width, i) => {
    pen.fillStyle = colours[i % 2];
    pen.beginPath();
    pen.moveTo(-0.2 * width, 1.35);
    pen.bezierCurveTo(-0.4 * width, 0.9, -width, 0.6, -width, 0);
    pen.ellipse(0, 0, width, 1, 0, Math.PI, 0);
    pen.bezierCurveTo(width, 0.6, 0.4 * width, 0.9, 0.2 * width, 1.35);
    pen.fill();
  });
  pen.restore();
}

export function ownPicture() {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const pen = canvas.getContext('2d');
  pen.fillStyle = gradient(pen, 0, SHORE, ['#1f2a66', '#7a4a96', '#f08272', '#ffd58a']);
  pen.fillRect(0, 0, WIDTH, SHORE);
  ellipse(pen, '#fff3c933', 300, 205, 66);
  ellipse(pen, '#fff3c9', 300, 205, 46);
  ridge(pen, ['#8a5596', '#e08d8b'], 110, 2.7);
  ridge(pen, ['#4b3a7c', '#96588c'], 68, 2.2);
  ridge(pen, ['#1d2148', '#33295a'], 30, 0.6);

  // The lake is the scene so far, upside down, squashed and rippled.
  for (let depth = 0; depth < HEIGHT - SHORE; depth++) {
    const shift = (Math.sin(depth * 1.3) * Math.sin(depth * 0.37) * depth) / 8;
    pen.drawImage(
      canvas,
      0,
      SHORE - 1 - 2 * depth,
      WIDTH,
      1,
      shift - 15,
      SHORE + depth,
      WIDTH + 30,
      1,
    );
  }
  pen.fillStyle = '#17255c55';
  pen.fillRect(0, SHORE, WIDTH, HEIGHT - SHORE);

  balloon(pen, 160, 88, 52, ['#e5383b', '#fff1d6']);
  balloon(pen, 440, 70, 30, ['#14b8a6', '#fde047']);
  balloon(pen, 530, 112, 15, ['#fb923c', '#fff1d6']);
  return canvas;
}
