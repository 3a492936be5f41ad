//! The flag that says where visitors reach the page.

#[derive(clap::Args)]
pub struct PublicUrl {
    /// Where visitors reach the page, such as https://example.org/sol/. Some chats show a link's
    /// picture only if this is given
    #[arg(long, value_name = "URL", value_parser = folder_url)]
    pub public_url: Option<String>,
}

/// Returns it with a slash at its end.
pub fn folder_url(text: &str) -> Result<String, &'static str> {
    let url = text.trim().trim_end_matches("index.html").trim_end_matches('/');
    let is_web = ["http://", "https://"].iter().any(|start| url.to_lowercase().starts_with(start));
    if !is_web || url.contains(|c: char| c.is_whitespace() || "?#".contains(c)) {
        return Err("it must start with http:// or https://, and have no space, ? or #");
    }
    Ok(format!("{url}/"))
}
