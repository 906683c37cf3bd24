<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_APPROXIMATE">YES</MDI>
      <MDI key="STATISTICS_MAXIMUM">218</MDI>
      <MDI key="STATISTICS_MEAN">201.53953703704</MDI>
      <MDI key="STATISTICS_MINIMUM">85</MDI>
      <MDI key="STATISTICS_STDDEV">20.838068612263</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
