"""The computing methods as their authors gave them. Each notes its terms on a worksheet as it goes."""
