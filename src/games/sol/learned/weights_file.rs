//! The file that holds a network's weights. `docs/formats.md` gives its layout.

use crc::{CRC_32_ISO_HDLC, Crc};

use super::layer::{Layer, SUM_BITS, TILE, WEIGHT_BITS};
use super::network::{Network, WeightsId, Widths};
use super::observation::Features;
use crate::reading::{ParseError, bail, check_size, ensure};

pub const MAX_WEIGHTS_BYTES: usize = 1_000_000;
const MAGIC: &[u8; 8] = b"SOLWGHTS";
/// The features of the network in each version of the file, from 1 on.
const VERSIONS: [Features; 2] = [Features::Classic, Features::All];
/// The magic, the version and four widths.
const HEADER_BYTES: usize = MAGIC.len() + 2 * 5;
const MAX_WIDTH: usize = 512;
const CHECKSUM: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// A layer as training leaves it: the weights, with a row for each output, and the biases.
pub type FloatLayer = (Vec<f32>, Vec<f32>);

impl Network {
    pub fn from_file(bytes: &[u8]) -> Result<Self, ParseError> {
        const CUT_SHORT: &str = "the weights file is cut short";
        check_size(bytes, MAX_WEIGHTS_BYTES, "a weights file")?;
        ensure!(!bytes.is_empty(), "", "the weights file is empty");
        let is_ours = bytes.iter().zip(MAGIC).all(|(byte, expected)| byte == expected);
        ensure!(is_ours, "", "this is not a file of weights for Sol's learned player");
        let Some((header, mut rest)) = bytes.split_at_checked(HEADER_BYTES) else {
            bail!("", "{CUT_SHORT}: it ends within its header")
        };
        let number = |index: usize| u16::from_le_bytes(header[MAGIC.len()..].as_chunks().0[index]);
        let version = number(0);
        let Some(&features) = VERSIONS.get(usize::from(version).wrapping_sub(1)) else {
            bail!("", "the weights file has version {version}, but this Solarium reads 1 and 2")
        };
        let [character, ability, first, second] = [1, 2, 3, 4].map(|at| usize::from(number(at)));
        let widths = Widths { features, character, ability, first, second };
        let (length, expected) = (bytes.len(), file_length(widths)?);
        ensure!(length >= expected, "", "{CUT_SHORT}: it has {length} of its {expected} bytes");
        ensure!(length == expected, "", "the weights file goes on past its {expected} bytes");
        let (content, stored) = bytes.split_at(length - 4);
        let checksum = CHECKSUM.checksum(content);
        let is_whole = stored == checksum.to_le_bytes();
        ensure!(is_whole, "", "the weights file is damaged: it fails its checksum");

        let layers = widths.layers().map(|(_, inputs, outputs)| {
            let (weights, after) = rest.split_at(2 * inputs * outputs);
            let (biases, after) = after.split_at(4 * outputs);
            rest = after;
            let weights: Vec<_> =
                weights.as_chunks().0.iter().map(|b| i16::from_le_bytes(*b)).collect();
            let biases: Vec<_> =
                biases.as_chunks().0.iter().map(|b| i32::from_le_bytes(*b)).collect();
            Layer::new(&weights, biases)
        });
        Ok(Self { id: WeightsId(checksum), widths, layers })
    }

    /// The layers that a file holds, for training to go on from.
    pub fn float_layers(&self) -> Vec<FloatLayer> {
        let scaled = |numbers: &[i32], bits: u32| {
            numbers.iter().map(|&number| number as f32 / (1 << bits) as f32).collect()
        };
        let floats =
            |layer: &Layer| (scaled(&layer.rows(), WEIGHT_BITS), scaled(&layer.biases, SUM_BITS));
        self.layers.iter().map(floats).collect()
    }

    /// Rounds trained layers, in the order of [`Widths::layers`], and returns their file.
    pub fn file_of(widths: Widths, layers: &[FloatLayer]) -> Result<Vec<u8>, ParseError> {
        let shapes = widths.layers();
        let mut bytes = Vec::with_capacity(file_length(widths)?);
        ensure!(layers.len() == shapes.len(), "", "a network has {} layers", shapes.len());
        let Widths { features, character, ability, first, second } = widths;
        bytes.extend(MAGIC);
        bytes.extend((features as u16 + 1).to_le_bytes());
        bytes.extend(
            [character, ability, first, second]
                .into_iter()
                .flat_map(|width| (width as u16).to_le_bytes()),
        );
        for ((name, inputs, outputs), (weights, biases)) in shapes.into_iter().zip(layers) {
            let fits = weights.len() == inputs * outputs && biases.len() == outputs;
            ensure!(fits, name, "the layer must have {inputs} inputs and {outputs} outputs");
            for &weight in weights {
                bytes.extend(
                    (fixed(name, weight, WEIGHT_BITS, i16::MAX.into())? as i16).to_le_bytes(),
                );
            }
            for &bias in biases {
                bytes.extend(fixed(name, bias, SUM_BITS, i32::MAX / 2)?.to_le_bytes());
            }
        }
        bytes.extend(CHECKSUM.checksum(&bytes).to_le_bytes());
        Ok(bytes)
    }
}

fn file_length(widths: Widths) -> Result<usize, ParseError> {
    let Widths { character, ability, first, second, .. } = widths;
    for width in [character, ability, first, second] {
        ensure!(
            (TILE..=MAX_WIDTH).contains(&width) && width.is_multiple_of(TILE),
            "",
            "a layer's width must be a multiple of {TILE} from {TILE} to {MAX_WIDTH}, but the weights have {width}"
        );
    }
    let layers = widths.layers().map(|(_, inputs, outputs)| (2 * inputs + 4) * outputs);
    let length = HEADER_BYTES + layers.iter().sum::<usize>() + 4;
    ensure!(
        length <= MAX_WEIGHTS_BYTES,
        "",
        "a weights file with such wide layers is too large: the limit is 1 MB"
    );
    Ok(length)
}

/// `number` with `bits` after the binary point.
fn fixed(layer: &str, number: f32, bits: u32, max: i32) -> Result<i32, ParseError> {
    let one = f64::from(1 << bits);
    let (scaled, limit) = ((f64::from(number) * one).round(), (f64::from(max) / one).round());
    ensure!(scaled.abs() <= f64::from(max), layer, "{number} is not between -{limit} and {limit}");
    Ok(scaled as i32)
}
