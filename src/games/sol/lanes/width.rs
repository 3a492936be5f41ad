//! The vector instruction sets that this processor has.

use fearless_simd::{Level, Simd, dispatch};

use super::vector::lane_count;

/// A vector instruction set, which decides how many matches a thread plays at once.
#[derive(Clone, Copy, Debug)]
pub struct Width {
    pub name: &'static str,
    pub level: Level,
}

impl Width {
    pub fn widest() -> Self {
        Self::available()[0]
    }

    /// Lists at least one, the widest first.
    pub fn available() -> Vec<Self> {
        let best = Level::new();
        let levels = [
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            ("AVX-512", best.as_avx512().map(Level::Avx512)),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            ("AVX2", best.as_avx2().map(Level::Avx2)),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            ("SSE4.2", best.as_sse4_2().map(Level::Sse4_2)),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            ("SSE2", best.as_sse2().map(Level::Sse2)),
            #[cfg(target_arch = "aarch64")]
            ("NEON", best.as_neon().map(Level::Neon)),
            #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
            ("simd128", best.as_wasm_simd128().map(Level::WasmSimd128)),
            ("no vector unit", best.is_fallback().then_some(best)),
        ];
        levels.into_iter().filter_map(|(name, level)| Some(Self { name, level: level? })).collect()
    }

    pub fn lanes(self) -> usize {
        fn count<S: Simd>(_: S) -> usize {
            lane_count::<S>()
        }
        dispatch!(self.level, simd => count(simd))
    }
}
