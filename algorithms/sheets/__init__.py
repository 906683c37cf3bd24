"""Map sheets and their scans."""
