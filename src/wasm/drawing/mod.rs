//! A chart on a canvas. `lab` and `views` both include this, each with its own `picture_from`.

mod sheet;

use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use rsqip::chart::{Camera, Frame, Key, OVERSAMPLING, Painter, Picture, TITLE_HEIGHT, Theme, draw_titled};
use rsqip::wasm::convert::to_js;
use sheet::Sheet;

#[wasm_bindgen]
pub struct Drawing {
    pub(super) picture: Box<dyn Picture>,
    pub(super) frame: Frame,
}

fn to_key(key: &[usize]) -> Option<Key> {
    Some((*key.first()?, *key.get(1)?))
}

#[wasm_bindgen]
impl Drawing {
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Self {
        Self {
            picture: crate::picture_from(bytes).unwrap_throw(),
            frame: Frame { width: 480.0, height: 320.0, camera: Camera::default() },
        }
    }

    /// Sets the width and the camera, and returns the height that goes with them.
    pub fn lay_out(&mut self, width: f64, yaw: f64, pitch: f64, zoom: f64) -> f64 {
        self.frame = Frame { width, height: self.picture.height(width).round(), camera: Camera::new(yaw, pitch, zoom) };
        self.frame.height
    }

    /// Takes this height in place of its own, if it can.
    pub fn stretch(&mut self, height: f64) -> bool {
        if self.picture.stretches() {
            self.frame.height = height;
        }
        self.picture.stretches()
    }

    #[wasm_bindgen(unchecked_return_type = "Camera")]
    pub fn camera(&self) -> JsValue {
        to_js(&self.frame.camera)
    }

    /// Draws at `density` device pixels to a pixel. With a title, as a picture for a file.
    pub fn paint(&self, canvas: HtmlCanvasElement, density: f64, is_dark: bool, title: Option<String>) {
        let height = self.frame.height + if title.is_some() { TITLE_HEIGHT } else { 0.0 };
        let size = ((self.frame.width * density).round() as u32, (height * density).round() as u32);
        if (canvas.width(), canvas.height()) != size {
            canvas.set_width(size.0);
            canvas.set_height(size.1);
        }
        let Some(context) =
            canvas.get_context("2d").ok().flatten().map(JsCast::unchecked_into::<CanvasRenderingContext2d>)
        else {
            return;
        };
        // plotters-canvas knows nothing of pixel density, so the context does the scaling.
        let scale = density / OVERSAMPLING;
        context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0).unwrap_throw();
        context.clear_rect(0.0, 0.0, f64::from(size.0) / scale, f64::from(size.1) / scale);
        context.set_line_join("round");
        let Some(mut backend) = CanvasBackend::with_canvas_object(canvas) else { return };
        let mut painter = Painter::new(&mut backend, if is_dark { Theme::Dark } else { Theme::Light });
        match title {
            Some(title) => draw_titled(&*self.picture, &mut painter, &self.frame, &title),
            None => self.picture.draw(&mut painter, &self.frame),
        }
    }

    pub fn sheet(&self) -> Sheet {
        Sheet(self.picture.table())
    }

    pub fn key_at(&self, x: f64, y: f64) -> Option<Vec<usize>> {
        self.picture.key_at(&self.frame, x, y).map(|key| vec![key.0, key.1])
    }

    pub fn step(&self, from: Option<Vec<usize>>, right: isize, down: isize) -> Option<Vec<usize>> {
        self.picture.step(&self.frame, from.as_deref().and_then(to_key), right, down).map(|key| vec![key.0, key.1])
    }

    #[wasm_bindgen(unchecked_return_type = "Spot | null")]
    pub fn spot(&self, key: &[usize]) -> JsValue {
        to_js(&to_key(key).and_then(|key| self.picture.spot(&self.frame, key)))
    }
}
