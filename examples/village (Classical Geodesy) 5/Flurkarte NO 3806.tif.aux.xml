<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_APPROXIMATE">YES</MDI>
      <MDI key="STATISTICS_MAXIMUM">217</MDI>
      <MDI key="STATISTICS_MEAN">201.73262345679</MDI>
      <MDI key="STATISTICS_MINIMUM">86</MDI>
      <MDI key="STATISTICS_STDDEV">20.219501279863</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
