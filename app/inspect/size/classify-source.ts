export * from '../../artifacts/lookup/classify-source';
