// Normal numbers, by the ziggurat method.
import type { Pcg64 } from './pcg64.js';

// Marsaglia and Tsang's ziggurat covers exp(-x²/2) with 256 layers of equal area. Layer 1 is the
// top one; layer 0 is the base, which includes the tail beyond TAIL_START.
const LAYERS = 256;
const TAIL_START = 3.654152885361009;
const LAYER_AREA = 0.004928673233974658;

interface Layers {
  /** The x at which each layer ends. */
  readonly width: Float64Array;
  /** The x up to which each layer lies wholly under the curve. */
  readonly core: Float64Array;
  /** The height of a layer's lower edge; for layer 0, of the peak. */
  readonly height: Float64Array;
}

let layers: Layers | undefined;

function buildLayers(): Layers {
  const [width, core, height] = [0, 1, 2].map(() => new Float64Array(LAYERS));
  for (let i = LAYERS - 1, x = TAIL_START; i > 0; i--) {
    width[i] = x;
    height[i] = Math.exp(-0.5 * x * x);
    x = core[i] = i > 1 ? Math.sqrt(-2 * Math.log(LAYER_AREA / x + height[i])) : 0;
  }
  width[0] = LAYER_AREA / height[LAYERS - 1];
  core[0] = TAIL_START;
  height[0] = 1;
  return { width, core, height };
}

function drawTail(bits: Pcg64): number {
  for (;;) {
    const x = -Math.log1p(-bits.double()) / TAIL_START;
    if (-2 * Math.log1p(-bits.double()) > x * x) return TAIL_START + x;
  }
}

/**
 * Fills `data` with standard normal numbers, times `scale`. It uses the random bits exactly as
 * NumPy does, so the streams agree.
 */
export function fillNormal(bits: Pcg64, data: Float64Array | Float32Array, scale = 1): void {
  const { width, core, height } = (layers ??= buildLayers());
  for (let done = 0; done < data.length;) {
    const at = bits.next();
    const { outputs } = bits;
    const low = outputs[at] | 0;
    const i = low & 0xff;
    let sign = 1 - ((low >>> 7) & 2);
    let x = ((outputs[at + 1] & 0x1fffffff) * 2 ** -29 + (low >>> 9) * 2 ** -52) * width[i];
    if (x >= core[i]) {
      if (i === 0) {
        sign = low & (1 << 17) ? -1 : 1;
        x = drawTail(bits);
      } else if (
        height[i] + (height[i - 1] - height[i]) * bits.double() >=
        Math.exp(-0.5 * x * x)
      ) {
        continue;
      }
    }
    data[done++] = scale * (sign * x);
  }
}
